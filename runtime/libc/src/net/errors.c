#include <netdb.h>

const char *gai_strerror(int error)
{
    static const char *const messages[] = {
        [-EAI_BADFLAGS] = "Invalid flags",
        [-EAI_NONAME] = "Unknown name",
        [-EAI_AGAIN] = "Lookup failed for now",
        [-EAI_FAIL] = "Lookup failed",
        [-EAI_FAMILY] = "Unsupported address family",
        [-EAI_SOCKTYPE] = "Unsupported socket type",
        [-EAI_SERVICE] = "Unknown service",
        [-EAI_MEMORY] = "Out of memory",
        [-EAI_SYSTEM] = "System error",
        [-EAI_OVERFLOW] = "Buffer too small",
    };
    return error < 0 && error >= EAI_OVERFLOW && messages[-error] ? messages[-error] : "Unknown error";
}

const char *hstrerror(int error)
{
    return error == HOST_NOT_FOUND ? "Unknown host" : "Lookup failed";
}
