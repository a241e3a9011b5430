#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void psignal(int number, const char *prefix)
{
    int has_prefix = prefix && *prefix;
    fprintf(stderr, "%s%s%s\n", has_prefix ? prefix : "", has_prefix ? ": " : "", strsignal(number));
}

void psiginfo(const siginfo_t *info, const char *prefix)
{
    psignal(info->si_signo, prefix);
}

int sig2str(int number, char *name)
{
    static const char names[][7] = {
        "HUP",  "INT",  "QUIT", "ILL",  "TRAP",   "ABRT",   "BUS",   "FPE",  "KILL", "USR1", "SEGV",
        "USR2", "PIPE", "ALRM", "TERM", "STKFLT", "CHLD",   "CONT",  "STOP", "TSTP", "TTIN", "TTOU",
        "URG",  "XCPU", "XFSZ", "VTALRM", "PROF", "WINCH",  "IO",    "PWR",  "SYS"};
    if (number >= SIGHUP && number <= SIGSYS)
        strcpy(name, names[number - SIGHUP]);
    else if (number < SIGRTMIN || number > SIGRTMAX)
        return -1;
    else if (number <= (SIGRTMIN + SIGRTMAX) / 2)
        sprintf(name, number == SIGRTMIN ? "RTMIN" : "RTMIN+%d", number - SIGRTMIN);
    else
        sprintf(name, number == SIGRTMAX ? "RTMAX" : "RTMAX-%d", SIGRTMAX - number);
    return 0;
}

/* Returns 0 unless the text is all a number below NSIG. */
static int decimal(const char *text)
{
    unsigned long value = text[strspn(text, "0123456789")] ? 0 : strtoul(text, NULL, 10);
    return value < NSIG ? value : 0;
}

int str2sig(const char *restrict text, int *restrict result)
{
    char name[SIG2STR_MAX];
    int number = decimal(text);
    if (!strncmp(text, "RTMIN+", 6) && decimal(text + 6))
        number = SIGRTMIN + decimal(text + 6);
    if (!strncmp(text, "RTMAX-", 6) && decimal(text + 6) && decimal(text + 6) <= SIGRTMAX - SIGRTMIN)
        number = SIGRTMAX - decimal(text + 6);
    for (int i = 1; i < NSIG && !number; i++)
        if (!sig2str(i, name) && !strcmp(name, text))
            number = i;
    if (sig2str(number, name))
        return -1;
    *result = number;
    return 0;
}
