/* With one thread, a stream needs no lock. */
#include <wchar.h>

wint_t fgetwc_unlocked(FILE *stream)
{
    return fgetwc(stream);
}

wint_t getwc_unlocked(FILE *stream)
{
    return getwc(stream);
}

wint_t getwchar_unlocked(void)
{
    return getwchar();
}

wchar_t *fgetws_unlocked(wchar_t *line, int room, FILE *stream)
{
    return fgetws(line, room, stream);
}

wint_t fputwc_unlocked(wchar_t c, FILE *stream)
{
    return fputwc(c, stream);
}

wint_t putwc_unlocked(wchar_t c, FILE *stream)
{
    return putwc(c, stream);
}

wint_t putwchar_unlocked(wchar_t c)
{
    return putwchar(c);
}

int fputws_unlocked(const wchar_t *string, FILE *stream)
{
    return fputws(string, stream);
}
