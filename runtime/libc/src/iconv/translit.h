/* Spellings in ASCII for characters that an encoding lacks. */
#ifndef ICONV_TRANSLIT_H
#define ICONV_TRANSLIT_H

#include <string.h>

enum { LONGEST_SPELLING = 4 };

static const struct {
    unsigned short character;
    char text[LONGEST_SPELLING];
} spellings[] = {
    {0x00a0, " "}, {0x00a1, "!"}, {0x00a2, "c"}, {0x00a3, "GBP"}, {0x00a5, "JPY"},
    {0x00a6, "|"}, {0x00a9, "(C)"}, {0x00aa, "a"}, {0x00ab, "<<"}, {0x00ad, "-"},
    {0x00ae, "(R)"}, {0x00b1, "+/-"}, {0x00b2, "2"}, {0x00b3, "3"}, {0x00b4, "'"},
    {0x00b5, "u"}, {0x00b7, "."}, {0x00b8, ","}, {0x00b9, "1"}, {0x00ba, "o"},
    {0x00bb, ">>"}, {0x00bc, "1/4"}, {0x00bd, "1/2"}, {0x00be, "3/4"}, {0x00c6, "AE"},
    {0x00de, "TH"}, {0x00df, "ss"}, {0x00e6, "ae"}, {0x00fe, "th"}, {0x0132, "IJ"},
    {0x0133, "ij"}, {0x0149, "'n"}, {0x0152, "OE"}, {0x0153, "oe"}, {0x0192, "f"},
    {0x02c6, "^"}, {0x02dc, "~"}, {0x2010, "-"}, {0x2011, "-"}, {0x2012, "-"},
    {0x2013, "-"}, {0x2014, "--"}, {0x2018, "'"}, {0x2019, "'"}, {0x201a, ","},
    {0x201c, "\""}, {0x201d, "\""}, {0x201e, ",,"}, {0x2020, "+"}, {0x2022, "o"},
    {0x2026, "..."}, {0x2039, "<"}, {0x203a, ">"}, {0x20ac, "EUR"}, {0x2122, "(TM)"},
    {0x2190, "<-"}, {0x2192, "->"}, {0x2212, "-"}, {0x2260, "!="}, {0x2264, "<="},
    {0x2265, ">="}, {0xfb00, "ff"}, {0xfb01, "fi"}, {0xfb02, "fl"},
};

/* The letters from U+00C0 without their accents. */
static const char bare_letters[] =
    "AAAAAA?CEEEEIIIIDNOOOOOxOUUUUY??aaaaaa?ceeeeiiiidnooooo/ouuuuy?y"
    "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi??JjKkqLlLlLlL"
    "lLlNnNnNn?NnOoOoOo??RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";

/* Returns the length of the spelling, which is "?" if there is none better. */
static inline unsigned spell(char text[LONGEST_SPELLING], unsigned c)
{
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++)
        if (spellings[i].character == c)
            return strnlen(memcpy(text, spellings[i].text, LONGEST_SPELLING), LONGEST_SPELLING);
    if (c >= 0xc0 && c < 0x180)
        text[0] = bare_letters[c - 0xc0];
    else if (c >= 0x2000 && c <= 0x200a)
        text[0] = ' ';
    else if (c >= 0xff01 && c <= 0xff5e)
        text[0] = c - 0xff01 + '!';
    else
        text[0] = '?';
    int is_accent = c >= 0x300 && c < 0x370;
    return !is_accent;
}

#endif
