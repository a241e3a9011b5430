#include "file/descriptor.h"
#include "wasi/import.h"
#include <aio.h>
#include <errno.h>
#include <unistd.h>

/* With one thread, the function of SIGEV_THREAD is simply called. */
static void notify(const struct sigevent *event)
{
    if (event && event->sigev_notify == SIGEV_SIGNAL)
        sigqueue(getpid(), event->sigev_signo, event->sigev_value);
    else if (event && event->sigev_notify == SIGEV_THREAD)
        event->sigev_notify_function(event->sigev_value);
}

static int complete(struct aiocb *request, ssize_t result)
{
    request->__result = result;
    request->__error = result < 0 ? errno : 0;
    notify(&request->aio_sigevent);
    return 0;
}

static int transfer(struct aiocb *request, int writes)
{
    int fd = request->aio_fildes;
    void *data = (void *)request->aio_buf;
    size_t size = request->aio_nbytes;
    ssize_t done = writes ? pwrite(fd, data, size, request->aio_offset)
                          : pread(fd, data, size, request->aio_offset);
    if (done < 0 && errno == ESPIPE)
        done = writes ? write(fd, data, size) : read(fd, data, size);
    return complete(request, done);
}

int aio_read(struct aiocb *request)
{
    return transfer(request, 0);
}

int aio_write(struct aiocb *request)
{
    return transfer(request, 1);
}

int aio_fsync(int how, struct aiocb *request)
{
    int fd = request->aio_fildes;
    if (posix_result(how == O_SYNC || how == O_DSYNC ? __get_flags(fd, &(int){0}) : EINVAL))
        return -1;
    return complete(request, how == O_SYNC ? fsync(fd) : fdatasync(fd));
}

int aio_error(const struct aiocb *request)
{
    return request->__error;
}

ssize_t aio_return(struct aiocb *request)
{
    return request->__result;
}

int aio_cancel(int fd, struct aiocb *request)
{
    return posix_result(__get_flags(fd, &(int){0})) ? -1 : AIO_ALLDONE;
}

int aio_suspend(const struct aiocb *const requests[], int count, const struct timespec *timeout)
{
    return 0;
}

int lio_listio(int mode, struct aiocb *const requests[], int count, struct sigevent *event)
{
    if ((mode != LIO_WAIT && mode != LIO_NOWAIT) || count < 0)
        return posix_result(EINVAL);
    int failed = 0;
    for (int i = 0; i < count; i++) {
        struct aiocb *request = requests[i];
        if (!request || request->aio_lio_opcode == LIO_NOP)
            continue;
        if ((unsigned)request->aio_lio_opcode > LIO_NOP)
            complete(request, posix_result(EINVAL));
        else
            transfer(request, request->aio_lio_opcode == LIO_WRITE);
        failed |= request->__error;
    }
    if (mode == LIO_NOWAIT)
        notify(event);
    return posix_result(failed && mode == LIO_WAIT ? EIO : 0);
}
