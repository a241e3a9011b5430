/* The fields of a pthread_mutexattr_t, which a mutex keeps as its __type. Each name is a field's mask. */
#ifndef THREAD_MUTEX_H
#define THREAD_MUTEX_H

enum mutex_field { MUTEX_TYPE = 0x3, MUTEX_PROTOCOL = 0xc, MUTEX_CEILING = 0xff0 };

static inline int get_field(int attributes, enum mutex_field field)
{
    return (attributes & field) >> __builtin_ctz(field);
}

static inline void set_field(int *attributes, enum mutex_field field, int value)
{
    *attributes = (*attributes & ~field) | value << __builtin_ctz(field);
}

#endif
