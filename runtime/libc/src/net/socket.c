/* No family of addresses is supported, so no descriptor is a socket. */
#include "wasi/errors.h"
#include <sys/socket.h>

static int not_a_socket(int fd)
{
    struct wasi_fdstat status;
    return posix_result(__wasi_fd_fdstat_get(fd, &status) ? EBADF : ENOTSOCK);
}

int socket(int family, int type, int protocol)
{
    return posix_result(EAFNOSUPPORT);
}

int socketpair(int family, int type, int protocol, int fds[2])
{
    return posix_result(EAFNOSUPPORT);
}

int bind(int fd, const struct sockaddr *address, socklen_t size)
{
    return not_a_socket(fd);
}

int connect(int fd, const struct sockaddr *address, socklen_t size)
{
    return not_a_socket(fd);
}

int listen(int fd, int backlog)
{
    return not_a_socket(fd);
}

int accept(int fd, struct sockaddr *address, socklen_t *size)
{
    return not_a_socket(fd);
}

int accept4(int fd, struct sockaddr *address, socklen_t *size, int flags)
{
    return not_a_socket(fd);
}

int shutdown(int fd, int how)
{
    return not_a_socket(fd);
}

int sockatmark(int fd)
{
    return not_a_socket(fd);
}

int getsockname(int fd, struct sockaddr *address, socklen_t *size)
{
    return not_a_socket(fd);
}

int getpeername(int fd, struct sockaddr *address, socklen_t *size)
{
    return not_a_socket(fd);
}

int getsockopt(int fd, int level, int option, void *value, socklen_t *size)
{
    return not_a_socket(fd);
}

int setsockopt(int fd, int level, int option, const void *value, socklen_t size)
{
    return not_a_socket(fd);
}

ssize_t recv(int fd, void *data, size_t size, int flags)
{
    return not_a_socket(fd);
}

ssize_t recvfrom(int fd, void *data, size_t size, int flags, struct sockaddr *from,
                 socklen_t *from_size)
{
    return not_a_socket(fd);
}

ssize_t recvmsg(int fd, struct msghdr *message, int flags)
{
    return not_a_socket(fd);
}

ssize_t send(int fd, const void *data, size_t size, int flags)
{
    return not_a_socket(fd);
}

ssize_t sendto(int fd, const void *data, size_t size, int flags, const struct sockaddr *to,
               socklen_t to_size)
{
    return not_a_socket(fd);
}

ssize_t sendmsg(int fd, const struct msghdr *message, int flags)
{
    return not_a_socket(fd);
}
