/* A set of characters is the rising list of those at which membership changes. An entry holds the
 * low 16 bits, and a second list says where each plane's entries begin and the last one's end. */
#ifndef WIDE_SET_H
#define WIDE_SET_H

#define IN_SET(name, c) \
    in_set(name##_edges, name##_planes, sizeof name##_planes / sizeof *name##_planes - 1, c)

static inline int in_set(const unsigned short *edges, const unsigned short *planes,
                         unsigned plane_count, unsigned c)
{
    if (c >> 16 >= plane_count)
        return 0;
    unsigned low = planes[c >> 16], high = planes[(c >> 16) + 1];
    while (low < high) {
        unsigned middle = (low + high) / 2;
        if (edges[middle] <= (c & 0xffff))
            low = middle + 1;
        else
            high = middle;
    }
    return low & 1;
}

#endif
