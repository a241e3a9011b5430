#include "time/calendar.h"
#include <time.h>

/* The length goes on counting when the text no longer fits. */
struct output {
    char *text;
    size_t length, size;
};

static void put(struct output *out, char c)
{
    if (out->length < out->size)
        out->text[out->length] = c;
    out->length++;
}

static void put_text(struct output *out, const char *text, size_t limit)
{
    for (; *text && limit; limit--)
        put(out, *text++);
}

static void put_name(struct output *out, const char *const *names, unsigned count, unsigned index,
                     int abbreviated)
{
    put_text(out, index < count ? names[index] : "?", abbreviated ? 3 : -1);
}

/* The padding is that of a flag: '0' for zeros, '_' for spaces and '-' for none. */
static void put_number(struct output *out, long long number, int width, char padding)
{
    char digits[20];
    int count = 0;
    unsigned long long magnitude = number < 0 ? -(unsigned long long)number : number;
    do
        digits[count++] = '0' + magnitude % 10;
    while (magnitude /= 10);
    if (number < 0)
        put(out, '-');
    for (width -= count + (number < 0); width > 0 && padding != '-'; width--)
        put(out, padding == '_' ? ' ' : '0');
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
        *value = mktime(&copy);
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

static void put_textual(struct output *out, const struct tm *t, char conversion)
{
    int offset = (t->tm_gmtoff < 0 ? -t->tm_gmtoff : t->tm_gmtoff) / 60;
    switch (conversion) {
    case 'a':
    case 'A':
        put_name(out, weekday_names, 7, t->tm_wday, conversion == 'a');
        break;
    case 'b':
    case 'h':
    case 'B':
        put_name(out, month_names, 12, t->tm_mon, conversion != 'B');
        break;
    case 'p':
        put_text(out, t->tm_hour < 12 ? "AM" : "PM", 2);
        break;
    case 'P':
        put_text(out, t->tm_hour < 12 ? "am" : "pm", 2);
        break;
    case 'z':
        put(out, t->tm_gmtoff < 0 ? '-' : '+');
        put_number(out, offset / 60 * 100 + offset % 60, 4, '0');
        break;
    case 'Z':
        put_text(out, "UTC", 3);
        break;
    case 'n':
        put(out, '\n');
        break;
    case 't':
        put(out, '\t');
        break;
    default:
        put(out, '%');
        if (conversion != '%')
            put(out, conversion);
    }
}

static void put_formatted(struct output *out, const char *format, const struct tm *t)
{
    while (*format) {
        if (*format != '%') {
            put(out, *format++);
            continue;
        }
        format++;
        char padding = *format == '-' || *format == '_' || *format == '0' ? *format++ : 0;
        int width = 0;
        for (; *format >= '0' && *format <= '9' && width < 1000; format++)
            width = width * 10 + (*format - '0');
        format += *format == 'E' || *format == 'O';

        char conversion = *format ? *format++ : '%';
        long long value;
        int usual_width = numeric_value(t, conversion, &value);
        if (!padding && (conversion == 'e' || conversion == 'k' || conversion == 'l'))
            padding = '_';
        if (usual_width)
            put_number(out, value, width ? width : usual_width, padding);
        else if (expansion_of(conversion))
            put_formatted(out, expansion_of(conversion), t);
        else
            put_textual(out, t, conversion);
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
