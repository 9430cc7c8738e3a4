#pragma once

#include <exception>
#include <memory>

namespace maxchordal {

/// Owns an object of a library that an exception leaves unfit to be destroyed. Clp and CaDiCaL free a block before they
/// allocate its successor, so a failed allocation leaves them a dangling pointer. Such an object is abandoned.
template <class Object>
class Fragile {
 public:
  /// Access to the object. If an exception ends its lifetime, the object counts as broken.
  class Change {
   public:
    explicit Change(Fragile& owner) : owner_(owner) {}
    Change(const Change&) = delete;
    Change& operator=(const Change&) = delete;
    ~Change() { owner_.broken_ |= std::uncaught_exceptions() > exceptions_before_; }

    Object* operator->() const { return owner_.object_.get(); }

   private:
    Fragile& owner_;
    int exceptions_before_ = std::uncaught_exceptions();
  };

  explicit Fragile(std::unique_ptr<Object> object) : object_(std::move(object)) {}
  Fragile(const Fragile&) = delete;
  Fragile& operator=(const Fragile&) = delete;
  ~Fragile() {
    if (broken_) static_cast<void>(object_.release());
  }

  [[nodiscard]] Change change() { return Change(*this); }

  const Object& operator*() const { return *object_; }
  const Object* operator->() const { return object_.get(); }

 private:
  std::unique_ptr<Object> object_;
  bool broken_ = false;
};

}  // namespace maxchordal
