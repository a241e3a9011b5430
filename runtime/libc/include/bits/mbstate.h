#ifndef _BITS_MBSTATE_H
#define _BITS_MBSTATE_H

#define WEOF ((wint_t) - 1)

typedef int wint_t;

/* A character that is partly converted. All zero is the initial state. */
typedef struct {
    unsigned __value;
    unsigned char __missing;
    unsigned char __length;
} mbstate_t;

#endif
