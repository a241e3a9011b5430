/* There is no logger, so a message is seen only if LOG_PERROR sends it to standard error. */
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

static const char *tag;
static int log_options, log_mask = 0xff;

int setlogmask(int mask)
{
    int previous = log_mask;
    if (mask)
        log_mask = mask;
    return previous;
}

/* Copies a format, with text for each %m. Returns the size, and only measures if out is null. */
static size_t expand(char *out, const char *format, const char *error)
{
    for (size_t size = 0;;) {
        int is_error = format[0] == '%' && format[1] == 'm';
        size_t taken = is_error || (format[0] == '%' && format[1] == '%') ? 2 : 1;
        size_t given = is_error ? strlen(error) : taken;
        if (out)
            memcpy(out + size, is_error ? error : format, given);
        size += given;
        if (!*format)
            return size;
        format += taken;
    }
}

static void record(int priority, const char *format, va_list arguments)
{
    if (!(log_options & LOG_PERROR) || !(log_mask & LOG_MASK(LOG_PRI(priority))))
        return;
    const char *error = strerror(errno);
    char expanded[expand(NULL, format, error)];
    size_t length = expand(expanded, format, error) - 1;
    if (tag)
        fprintf(stderr, log_options & LOG_PID ? "%s[%d]: " : "%s: ", tag, getpid());
    vfprintf(stderr, expanded, arguments);
    if (!length || expanded[length - 1] != '\n')
        fputc('\n', stderr);
}

void syslog(int priority, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    record(priority, format, arguments);
    va_end(arguments);
}

void openlog(const char *name, int options, int facility)
{
    tag = name;
    log_options = options;
}

void closelog(void)
{
    tag = NULL;
}

void vsyslog(int priority, const char *format, va_list arguments)
{
    record(priority, format, arguments);
}
