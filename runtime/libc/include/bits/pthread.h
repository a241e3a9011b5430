#ifndef _BITS_PTHREAD_H
#define _BITS_PTHREAD_H

typedef unsigned long pthread_t;
typedef int pthread_attr_t;

#endif
