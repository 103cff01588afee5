// Counts difference covers on many machines, by dealing shards to ranks:
//
//     mpicc mpi_covers.c $(pkg-config --cflags --libs necklace) -o mpi_covers
//     mpirun ./mpi_covers N D
#include <stdio.h>
#include <stdlib.h>

#include <mpi.h>
#include <necklace.h>

enum { LARGEST_N = 256, LARGEST_D = 20, SHARDS_A_RANK = 4 };

static neck_covers covers[NECK_CELLS(NECK_COVERS_SIZE(LARGEST_N, LARGEST_D))];

static void fail(const char *message)
{
    fprintf(stderr, "mpi_covers: %s\n", message);
    MPI_Abort(MPI_COMM_WORLD, 2);
}

int main(int argc, char **argv)
{
    int rank, ranks;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    if (argc != 3) fail("give the modulus N and the size D");

    neck_cover_spec spec = NECK_COVER_SPEC((uint32_t)atoi(argv[1]), (uint32_t)atoi(argv[2]));
    spec.shard_count = (uint32_t)ranks * SHARDS_A_RANK;
    unsigned long long mine = 0, all = 0;
    for (spec.shard_index = (uint32_t)rank; spec.shard_index < spec.shard_count; spec.shard_index += (uint32_t)ranks) {
        neck_status status = neck_covers_init(covers, sizeof covers, &spec);
        while (status == NECK_OK || status == NECK_PENDING) {
            uint32_t count = 0;
            status = neck_covers_count(covers, UINT32_MAX, &count);
            mine += count;
        }
        if (status != NECK_DONE) fail(neck_status_message(status));
    }
    MPI_Reduce(&mine, &all, 1, MPI_UNSIGNED_LONG_LONG, MPI_SUM, 0, MPI_COMM_WORLD);
    if (rank == 0) printf("%llu\n", all);
    MPI_Finalize();
    return 0;
}
