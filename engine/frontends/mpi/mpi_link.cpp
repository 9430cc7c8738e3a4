#include "engine/frontends/mpi/mpi_link.hpp"

#include <chrono>
#include <stdexcept>
#include <thread>

namespace maxchordal {

// MPI's default handler ends the job at any error, so no return code needs a look.
MpiLink::MpiLink(int& argc, char**& argv) {
  int provided = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_SERIALIZED, &provided);
  if (provided < MPI_THREAD_SERIALIZED) throw std::runtime_error("this MPI cannot be called from several threads");
  MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
  MPI_Comm_size(MPI_COMM_WORLD, &size_);
}

MpiLink::~MpiLink() {
  // MPI_Finalize wants no letter in flight. A synchronous send completes only once its letter is being received, so
  // everyone goes on receiving until the sends of all are complete.
  MPI_Request all_sent = MPI_REQUEST_NULL;
  for (int done = 0; done == 0; std::this_thread::sleep_for(std::chrono::microseconds(200))) {
    receive();
    if (all_sent == MPI_REQUEST_NULL && sendings_.empty()) MPI_Ibarrier(MPI_COMM_WORLD, &all_sent);
    if (all_sent != MPI_REQUEST_NULL) MPI_Test(&all_sent, &done, MPI_STATUS_IGNORE);
  }
  MPI_Finalize();
}

void MpiLink::send(unsigned receiver, Words words) {
  Sending& sending = sendings_.emplace_back(Sending{std::move(words)});
  MPI_Issend(sending.words.data(), static_cast<int>(sending.words.size()), MPI_UINT64_T, static_cast<int>(receiver), 0,
             MPI_COMM_WORLD, &sending.request);
}

std::optional<Link::Letter> MpiLink::receive() {
  forget_what_was_sent();
  int waiting = 0;
  MPI_Status status;
  MPI_Iprobe(MPI_ANY_SOURCE, 0, MPI_COMM_WORLD, &waiting, &status);
  if (waiting == 0) return std::nullopt;
  int count = 0;
  MPI_Get_count(&status, MPI_UINT64_T, &count);
  Letter letter{static_cast<unsigned>(status.MPI_SOURCE), Words(count)};
  MPI_Recv(letter.words.data(), count, MPI_UINT64_T, status.MPI_SOURCE, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
  return letter;
}

void MpiLink::forget_what_was_sent() {
  std::erase_if(sendings_, [](Sending& sending) {
    int sent = 0;
    MPI_Test(&sending.request, &sent, MPI_STATUS_IGNORE);
    return sent != 0;
  });
}

}  // namespace maxchordal
