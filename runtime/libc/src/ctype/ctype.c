/* Only ASCII characters have a class: in no locale is another byte a letter or a sign. */

static inline int between(int c, int first, int last)
{
    return (unsigned)c - first <= (unsigned)(last - first);
}

static inline int letter(int c)
{
    return between(c | 0x20, 'a', 'z');
}

int isalnum(int c)
{
    return letter(c) | between(c, '0', '9');
}

int isalpha(int c)
{
    return letter(c);
}

int isascii(int c)
{
    return between(c, 0, 0x7f);
}

int isblank(int c)
{
    return (c == ' ') | (c == '\t');
}

int iscntrl(int c)
{
    return between(c, 0, 0x1f) | (c == 0x7f);
}

int isdigit(int c)
{
    return between(c, '0', '9');
}

int isgraph(int c)
{
    return between(c, '!', '~');
}

int islower(int c)
{
    return between(c, 'a', 'z');
}

int isprint(int c)
{
    return between(c, ' ', '~');
}

int ispunct(int c)
{
    return between(c, '!', '~') && !letter(c) && !between(c, '0', '9');
}

int isspace(int c)
{
    return (c == ' ') | between(c, '\t', '\r');
}

int isupper(int c)
{
    return between(c, 'A', 'Z');
}

int isxdigit(int c)
{
    return between(c, '0', '9') | between(c | 0x20, 'a', 'f');
}

int toascii(int c)
{
    return c & 0x7f;
}

int tolower(int c)
{
    return between(c, 'A', 'Z') ? c + ('a' - 'A') : c;
}

int toupper(int c)
{
    return between(c, 'a', 'z') ? c - ('a' - 'A') : c;
}
