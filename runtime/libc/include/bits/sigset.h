#ifndef _BITS_SIGSET_H
#define _BITS_SIGSET_H

typedef unsigned long long sigset_t;

#endif
