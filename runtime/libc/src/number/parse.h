/* What the parsers of numbers share. */
#ifndef NUMBER_PARSE_H
#define NUMBER_PARSE_H

static inline int is_space(int c)
{
    return c == ' ' || (unsigned)c - '\t' <= '\r' - '\t';
}

/* The value of c as a digit in bases up to 36, and 36 if it is none. */
static inline unsigned digit_value(int c)
{
    if ((unsigned)c - '0' < 10)
        return c - '0';
    unsigned letter = (unsigned)(c | 0x20) - 'a';
    return letter < 26 ? letter + 10 : 36;
}

#endif
