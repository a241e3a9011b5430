#ifndef _SYS_SHM_H
#define _SYS_SHM_H

#include <sys/ipc.h>

#define SHM_RDONLY 0x1000
#define SHM_RND 0x2000
#define SHMLBA 65536
#define SHM_FAILED ((void *)-1)

typedef unsigned long shmatt_t;

struct shmid_ds {
    struct ipc_perm shm_perm;
    size_t shm_segsz;
    pid_t shm_lpid, shm_cpid;
    shmatt_t shm_nattch;
    time_t shm_atime, shm_dtime, shm_ctime;
};

int shmget(key_t, size_t, int);
int shmctl(int, int, struct shmid_ds *);
void *shmat(int, const void *, int);
int shmdt(const void *);

#endif
