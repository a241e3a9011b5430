#include <errno.h>
#include <string.h>

/* One message for each errno value in order. A table of pointers would add a fifth to the size. */
static const char messages[] = "Success\0"
                               "Argument list too long\0"
                               "Permission denied\0"
                               "Address already in use\0"
                               "Cannot assign requested address\0"
                               "Address family not supported\0"
                               "Resource temporarily unavailable\0"
                               "Operation already in progress\0"
                               "Bad file descriptor\0"
                               "Bad message\0"
                               "Device or resource busy\0"
                               "Operation canceled\0"
                               "No child processes\0"
                               "Connection aborted\0"
                               "Connection refused\0"
                               "Connection reset by peer\0"
                               "Resource deadlock avoided\0"
                               "Destination address required\0"
                               "Numerical argument out of domain\0"
                               "Disk quota exceeded\0"
                               "File exists\0"
                               "Bad address\0"
                               "File too large\0"
                               "No route to host\0"
                               "Identifier removed\0"
                               "Illegal byte sequence\0"
                               "Operation now in progress\0"
                               "Interrupted system call\0"
                               "Invalid argument\0"
                               "Input/output error\0"
                               "Socket is connected\0"
                               "Is a directory\0"
                               "Too many levels of symbolic links\0"
                               "Too many open files\0"
                               "Too many links\0"
                               "Message too long\0"
                               "Multihop attempted\0"
                               "File name too long\0"
                               "Network is down\0"
                               "Connection reset by network\0"
                               "Network is unreachable\0"
                               "Too many open files in system\0"
                               "No buffer space available\0"
                               "No such device\0"
                               "No such file or directory\0"
                               "Exec format error\0"
                               "No locks available\0"
                               "Link has been severed\0"
                               "Cannot allocate memory\0"
                               "No message of desired type\0"
                               "Protocol not available\0"
                               "No space left on device\0"
                               "Function not implemented\0"
                               "Socket is not connected\0"
                               "Not a directory\0"
                               "Directory not empty\0"
                               "State not recoverable\0"
                               "Not a socket\0"
                               "Operation not supported\0"
                               "Not a terminal\0"
                               "No such device or address\0"
                               "Value too large for data type\0"
                               "Owner died\0"
                               "Operation not permitted\0"
                               "Broken pipe\0"
                               "Protocol error\0"
                               "Protocol not supported\0"
                               "Protocol wrong type for socket\0"
                               "Numerical result out of range\0"
                               "Read-only file system\0"
                               "Illegal seek\0"
                               "No such process\0"
                               "Stale file handle\0"
                               "Connection timed out\0"
                               "Text file busy\0"
                               "Invalid cross-device link\0"
                               "Capabilities insufficient";

char *strerror(int error)
{
    if (error < 0 || error > ENOTCAPABLE)
        return "Unknown error";
    const char *message = messages;
    while (error--)
        message += strlen(message) + 1;
    return (char *)message;
}

int strerror_r(int error, char *buffer, size_t size)
{
    return strlcpy(buffer, strerror(error), size) < size ? 0 : ERANGE;
}
