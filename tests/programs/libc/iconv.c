#include <errno.h>
#include <iconv.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>

static void convert_with(iconv_t converter, const char *text, size_t size, size_t room)
{
    char output[128], *in = (char *)text, *out = output;
    size_t result = iconv(converter, &in, &size, &out, &room);
    if (result == (size_t)-1)
        printf(" %s at %td:", errno == E2BIG ? "full" : errno == EINVAL ? "cut" : "illegal", in - text);
    else
        printf(" %zu:", result);
    for (char *p = output; p < out; p++)
        printf(*p >= ' ' && *p < 0x7f ? "%c" : "<%02x>", (unsigned char)*p);
}

static void convert(const char *to, const char *from, const char *text, size_t size, size_t room)
{
    iconv_t converter = iconv_open(to, from);
    printf("%s from %s", to, from);
    if (converter == (iconv_t)-1) {
        printf(" unknown %d\n", errno == EINVAL);
        return;
    }
    convert_with(converter, text, size, room);
    printf("\n");
    iconv_close(converter);
}

#define CONVERT(to, from, text) convert(to, from, text, sizeof text - 1, 128)

int main(void)
{
    setlocale(LC_ALL, "C.UTF-8");
    static const char *const names[] = {
        "UTF-8", "UTF-16", "utf-16le", "UTF-16BE", "UTF-32",     "UTF32LE", "UTF-32BE",     "UCS-2",
        "UCS-2BE", "UCS-4", "UCS-4LE", "WCHAR_T",  "ISO-8859-1", "ASCII",   "WINDOWS-1252", "", "KLINGON"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        CONVERT(names[i], "UTF-8", "aé€😀");

    CONVERT("UTF-8", "UTF-16", "\xfe\xff\0a\xd8\x3d\xde\0");
    CONVERT("UTF-8", "UTF-16", "\xff\xfez\0\xff\xfe");
    CONVERT("UTF-8", "UTF-16", "\0z");
    CONVERT("UTF-8", "UTF-32", "\0\0\xfe\xff\0\0\0z");
    CONVERT("UTF-8", "UTF-16LE", "z\0\x3d\xd8");
    CONVERT("UTF-8", "UTF-16LE", "\x3d\xd8z\0");
    CONVERT("UTF-8", "UTF-16LE", "\0\xdez\0");
    CONVERT("UTF-8", "UTF-32LE", "\0\0\x11\0");
    CONVERT("UTF-8", "CP1252", "\x80\x9f\xff\x81");
    CONVERT("UTF-8", "LATIN1", "\x80\xff");
    CONVERT("UTF-8", "US-ASCII", "z\x80");
    CONVERT("CP1252", "LATIN1", "z\x80");
    CONVERT("LATIN1", "UTF-8", "z\xc3");
    CONVERT("LATIN1", "UTF-8", "z\xc0\x80");
    convert("UTF-16BE", "UTF-8", "z😀", 5, 5);

    CONVERT("ASCII//TRANSLIT", "UTF-8", "Ærøß “é” € 中");
    CONVERT("LATIN1//TRANSLIT", "UTF-8", "éŁ…");
    CONVERT("ASCII//IGNORE", "UTF-8", "xé\xffy");
    CONVERT("ASCII//NON_IDENTICAL_DISCARD", "UTF-8", "xé\xffy");
    CONVERT("ASCII//TRANSLIT//IGNORE", "UTF-8", "xé\xffy");
    convert("ASCII//TRANSLIT", "UTF-8", "z€", 4, 3);

    /* The mark comes once, and again after a reset. */
    iconv_t converter = iconv_open("UTF-16", "UTF-8");
    convert_with(converter, "x", 1, 9);
    convert_with(converter, "y", 1, 9);
    iconv(converter, NULL, NULL, NULL, NULL);
    convert_with(converter, "z", 1, 9);
    printf("\n");
    return iconv_close(converter);
}
