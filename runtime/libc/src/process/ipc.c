/* There is no other process to communicate with. */
#include "wasi/import.h"
#include <errno.h>
#include <mqueue.h>
#include <sys/msg.h>
#include <sys/sem.h>
#include <sys/shm.h>

key_t ftok(const char *path, int project)
{
    return posix_result(ENOSYS);
}

int shmget(key_t key, size_t size, int flags)
{
    return posix_result(ENOSYS);
}

int shmctl(int id, int command, struct shmid_ds *status)
{
    return posix_result(ENOSYS);
}

void *shmat(int id, const void *address, int flags)
{
    errno = ENOSYS;
    return SHM_FAILED;
}

int shmdt(const void *address)
{
    return posix_result(ENOSYS);
}

int msgget(key_t key, int flags)
{
    return posix_result(ENOSYS);
}

int msgctl(int id, int command, struct msqid_ds *status)
{
    return posix_result(ENOSYS);
}

int msgsnd(int id, const void *message, size_t size, int flags)
{
    return posix_result(ENOSYS);
}

ssize_t msgrcv(int id, void *message, size_t size, long type, int flags)
{
    return posix_result(ENOSYS);
}

int semget(key_t key, int count, int flags)
{
    return posix_result(ENOSYS);
}

int semctl(int id, int number, int command, ...)
{
    return posix_result(ENOSYS);
}

int semop(int id, struct sembuf *operations, size_t count)
{
    return posix_result(ENOSYS);
}

mqd_t mq_open(const char *name, int flags, ...)
{
    return posix_result(ENOSYS);
}

int mq_close(mqd_t queue)
{
    return posix_result(ENOSYS);
}

int mq_unlink(const char *name)
{
    return posix_result(ENOSYS);
}

int mq_getattr(mqd_t queue, struct mq_attr *attributes)
{
    return posix_result(ENOSYS);
}

int mq_setattr(mqd_t queue, const struct mq_attr *attributes, struct mq_attr *old)
{
    return posix_result(ENOSYS);
}

int mq_notify(mqd_t queue, const struct sigevent *event)
{
    return posix_result(ENOSYS);
}

int mq_send(mqd_t queue, const char *data, size_t size, unsigned priority)
{
    return posix_result(ENOSYS);
}

int mq_timedsend(mqd_t queue, const char *data, size_t size, unsigned priority,
                 const struct timespec *deadline)
{
    return posix_result(ENOSYS);
}

ssize_t mq_receive(mqd_t queue, char *data, size_t size, unsigned *priority)
{
    return posix_result(ENOSYS);
}

ssize_t mq_timedreceive(mqd_t queue, char *data, size_t size, unsigned *priority,
                        const struct timespec *deadline)
{
    return posix_result(ENOSYS);
}
