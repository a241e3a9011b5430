#include "time/calendar.h"
#include <string.h>
#include <time.h>

/* Only a program that asks for local time has time zones. In any other, all is in UTC. */
__attribute__((weak)) time_t mktime(struct tm *t);
__attribute__((weak)) void tzset(void);
extern char *tzname[2] __attribute__((weak));

/* The length goes on counting when the text no longer fits. */
struct output {
    char *text;
    size_t length, size;
};

/* What stands between a '%' and its letter. */
struct style {
    char padding; /* a flag: '0' or '+' for zeros, '_' for spaces, '-' for none; or 0 */
    char upper, other_case;
    int width; /* or -1 */
};

static void put(struct output *out, char c)
{
    if (out->length < out->size)
        out->text[out->length] = c;
    out->length++;
}

static void put_padding(struct output *out, char c, int count)
{
    for (; count > 0 && out->length <= out->size; count--)
        put(out, c);
}

static void put_text(struct output *out, const char *text, size_t length, struct style style)
{
    int zeros = style.padding == '0' || style.padding == '+';
    put_padding(out, zeros ? '0' : ' ', style.width - (int)length);
    /* The other case of a word in capitals is small letters, and that of any other is capitals. */
    int lowers = style.other_case && length > 1 && text[1] >= 'A' && text[1] <= 'Z';
    for (size_t i = 0; i < length; i++) {
        char c = text[i];
        if (lowers ? c >= 'A' && c <= 'Z' : (style.upper || style.other_case) && c >= 'a' && c <= 'z')
            c ^= 'a' - 'A';
        put(out, c);
    }
}

/* The sign, if there is one, counts towards the width. */
static void put_number(struct output *out, char sign, unsigned long long magnitude, int width,
                       char padding)
{
    char digits[20];
    int count = 0, spaces = padding == '_' || padding == '-';
    do
        digits[count++] = '0' + magnitude % 10;
    while (magnitude /= 10);
    width -= count + (sign != 0);
    put_padding(out, ' ', spaces ? width : 0);
    if (sign)
        put(out, sign);
    put_padding(out, '0', spaces ? 0 : width);
    while (count)
        put(out, digits[--count]);
}

/* An ISO 8601 week belongs to the year of its Thursday. */
static int iso_week(const struct tm *t, long long *year)
{
    int thursday = t->tm_yday - (t->tm_wday + 6) % 7 + 3;
    *year = t->tm_year + 1900LL;
    if (thursday < 0)
        thursday += 365 + is_leap(--*year);
    else if (thursday >= 365 + is_leap(*year))
        thursday -= 365 + is_leap((*year)++);
    return thursday / 7 + 1;
}

/* Stores the value of a numeric conversion and returns its width, or 0 if it is not one. */
static int numeric_value(const struct tm *t, char conversion, long long *value)
{
    long long year = t->tm_year + 1900LL;
    switch (conversion) {
    case 'C':
        *value = floor_divide(year, 100);
        return 2;
    case 'd':
    case 'e':
        *value = t->tm_mday;
        return 2;
    case 'g':
        iso_week(t, &year);
        *value = floor_modulo(year, 100);
        return 2;
    case 'G':
        iso_week(t, value);
        return 1;
    case 'H':
    case 'k':
        *value = t->tm_hour;
        return 2;
    case 'I':
    case 'l':
        *value = (t->tm_hour + 11) % 12 + 1;
        return 2;
    case 'j':
        *value = t->tm_yday + 1;
        return 3;
    case 'm':
        *value = t->tm_mon + 1;
        return 2;
    case 'M':
        *value = t->tm_min;
        return 2;
    case 's': {
        struct tm copy = *t;
        *value = mktime ? mktime(&copy) : __seconds_of(t);
        return 1;
    }
    case 'S':
        *value = t->tm_sec;
        return 2;
    case 'u':
        *value = (t->tm_wday + 6) % 7 + 1;
        return 1;
    case 'U':
        *value = (t->tm_yday + 7 - t->tm_wday) / 7;
        return 2;
    case 'V':
        *value = iso_week(t, &year);
        return 2;
    case 'w':
        *value = t->tm_wday;
        return 1;
    case 'W':
        *value = (t->tm_yday + 7 - (t->tm_wday + 6) % 7) / 7;
        return 2;
    case 'y':
        *value = floor_modulo(year, 100);
        return 2;
    case 'Y':
        *value = year;
        return 1;
    default:
        return 0;
    }
}

static void put_numeric(struct output *out, char conversion, long long value, int usual_width,
                        struct style style)
{
    int is_year = conversion == 'Y' || conversion == 'G', is_century = conversion == 'C';
    int width = style.width;
    if (style.padding != '-' && width < usual_width && !(is_century && width >= 0))
        width = usual_width;
    if (!style.padding && strchr("ekls", conversion))
        style.padding = '_';

    /* The flag '+' marks a year whose field has more than four digits. */
    int is_long = is_year ? value > 9999 || width > 4 : is_century && (value > 99 || width > 2);
    char sign = value < 0 ? '-' : style.padding == '+' && is_long ? '+' : 0;
    put_number(out, sign, value < 0 ? -(unsigned long long)value : value, width, style.padding);
}

static const char *name_in(const char *const *names, unsigned count, unsigned index)
{
    return index < count ? names[index] : "?";
}

static const char *zone_name(const struct tm *t)
{
    if (t->tm_zone || !tzset)
        return t->tm_zone ? t->tm_zone : "UTC";
    tzset();
    return t->tm_isdst < 0 ? "" : tzname[t->tm_isdst > 0];
}

/* Returns the text of a conversion, or null if it is not one of text. */
static const char *text_value(const struct tm *t, char conversion)
{
    switch (conversion) {
    case 'a':
    case 'A':
        return name_in(weekday_names, 7, t->tm_wday);
    case 'b':
    case 'h':
    case 'B':
        return name_in(month_names, 12, t->tm_mon);
    case 'p':
        return t->tm_hour < 12 ? "AM" : "PM";
    case 'P':
        return t->tm_hour < 12 ? "am" : "pm";
    case 'Z':
        return zone_name(t);
    case 'n':
        return "\n";
    case 't':
        return "\t";
    case '%':
        return "%";
    default:
        return NULL;
    }
}

static void put_formatted(struct output *out, const char *format, const struct tm *t);

/* The flag and the width of %F are the year's. */
static void put_date(struct output *out, const struct tm *t, struct style style)
{
    enum { MONTH_AND_DAY = sizeof "-12-31" - 1 };
    if (style.width >= 0) {
        style.width -= MONTH_AND_DAY;
    } else if (style.padding != '-') {
        style.width = 4;
        style.padding = style.padding ? style.padding : '+';
    }
    put_numeric(out, 'Y', t->tm_year + 1900LL, 1, style);
    put_formatted(out, "-%m-%d", t);
}

static void put_offset(struct output *out, const struct tm *t, struct style style)
{
    unsigned minutes = (t->tm_gmtoff < 0 ? -(unsigned)t->tm_gmtoff : t->tm_gmtoff) / 60;
    int width = style.width < 5 && style.padding != '-' ? 5 : style.width;
    if (t->tm_isdst >= 0)
        put_number(out, t->tm_gmtoff < 0 ? '-' : '+', minutes / 60 * 100 + minutes % 60, width,
                   style.padding);
}

/* Returns 0 if there is no such conversion. */
static int put_conversion(struct output *out, char conversion, struct style style,
                          const struct tm *t)
{
    long long value;
    int usual_width = numeric_value(t, conversion, &value);
    const char *text = text_value(t, conversion);
    if (usual_width) {
        put_numeric(out, conversion, value, usual_width, style);
    } else if (text) {
        if (conversion == 'P')
            style.upper = style.other_case = 0;
        put_text(out, text, strnlen(text, strchr("abh", conversion) ? 3 : -1), style);
    } else if (conversion == 'F') {
        put_date(out, t, style);
    } else if (conversion == 'z') {
        put_offset(out, t, style);
    } else if (expansion_of(conversion)) {
        char whole[80]; /* enough for %c with any int in each field */
        struct output inner = {whole, 0, sizeof whole};
        put_formatted(&inner, expansion_of(conversion), t);
        style.other_case = 0;
        put_text(out, whole, inner.length, style);
    } else {
        return 0;
    }
    return 1;
}

/* Returns where the conversion's letter is. */
static const char *parse_style(const char *format, struct style *style)
{
    *style = (struct style){.width = -1};
    for (; *format && strchr("0+_-^#", *format); format++) {
        if (*format == '^')
            style->upper = 1;
        else if (*format == '#')
            style->other_case = 1;
        else
            style->padding = *format;
    }
    format = parse_width(format, &style->width);
    return format + (*format == 'E' || *format == 'O');
}

/* What is no conversion stands for itself. */
static void put_formatted(struct output *out, const char *format, const struct tm *t)
{
    while (*format) {
        struct style style;
        const char *letter = *format == '%' ? parse_style(format + 1, &style) : NULL;
        if (letter && put_conversion(out, *letter, style, t))
            format = letter + 1;
        else
            put(out, *format++);
    }
}

size_t strftime(char *restrict text, size_t size, const char *restrict format,
                const struct tm *restrict t)
{
    struct output out = {text, 0, size};
    put_formatted(&out, format, t);
    put(&out, 0);
    return out.length <= size ? out.length - 1 : 0;
}
