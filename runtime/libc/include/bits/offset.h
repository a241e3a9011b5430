#ifndef _BITS_OFFSET_H
#define _BITS_OFFSET_H

typedef long ssize_t;
typedef long long off_t;

#endif
