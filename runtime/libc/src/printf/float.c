/* The floating conversions of printf, exact for every value and in integer arithmetic alone.
 *
 * The value is laid out as a binary fixed-point number. Dividing its whole part by 10^9 gives the
 * digits before the point, and multiplying its fraction by 10^9 gives those after, nine at a time
 * and only as far as the precision asks.
 */
#include "printf/format.h"
#include <stdint.h>

enum { GROUP = 1000000000, GROUP_DIGITS = 9 };

/* No value has a digit that is not zero this far from the point. */
enum { FARTHEST_DIGIT = 20000 };

/* The value 2^exponent * high:low. */
struct binary {
    uint64_t high, low;
    int exponent;
    int fraction_bits; /* of the type, where %a puts its point */
};

/* The value 10^point * 0.digits, where the digits are characters and do not start with a zero. */
struct decimal {
    char *digits;
    int count, point;
    int inexact; /* some digit past count is not zero */
};

static void put_group(char *digits, uint32_t group)
{
    for (int i = GROUP_DIGITS; i--; group /= 10)
        digits[i] = '0' + group % 10;
}

/* Consumes a whole number and puts its digits before d->digits. */
static void whole_digits(struct decimal *d, uint32_t *limbs, int count)
{
    for (;;) {
        while (count && !limbs[count - 1])
            count--;
        if (!count)
            return;
        uint64_t rest = 0;
        for (int i = count; i--;) {
            rest = rest << 32 | limbs[i];
            limbs[i] = rest / GROUP;
            rest -= (uint64_t)limbs[i] * GROUP;
        }
        d->digits -= GROUP_DIGITS;
        put_group(d->digits, rest);
        d->count = d->point += GROUP_DIGITS;
    }
}

static void drop_leading_zeros(struct decimal *d)
{
    for (; d->count && *d->digits == '0'; d->count--, d->point--)
        d->digits++;
}

/* Appends digits of a fraction until there are more than wanted: counted from the point if fixed,
 * and otherwise from the first digit. */
static void fraction_digits(struct decimal *d, uint32_t *limbs, int count, int wanted, int fixed)
{
    for (int low = 0;;) {
        drop_leading_zeros(d);
        while (low < count && !limbs[low])
            low++;
        d->inexact = low < count;
        if (!d->inexact || (fixed ? d->count - d->point : d->count) > wanted)
            return;
        uint64_t carry = 0;
        for (int i = low; i < count; i++, carry >>= 32)
            limbs[i] = carry += (uint64_t)limbs[i] * GROUP;
        put_group(d->digits + d->count, carry);
        d->count += GROUP_DIGITS;
    }
}

/* Rounds to kept digits, with ties to even, and drops trailing zeros. */
static void round_decimal(struct decimal *d, int kept)
{
    if (kept < 0)
        d->count = 0;
    if (kept >= 0 && kept < d->count) {
        int past_half = d->inexact;
        for (int i = kept + 1; i < d->count; i++)
            past_half |= d->digits[i] != '0';
        int odd = kept && d->digits[kept - 1] % 2;
        d->count = kept;
        if (d->digits[kept] + (past_half || odd) > '5') {
            while (d->count && d->digits[d->count - 1] == '9')
                d->count--;
            if (d->count) {
                d->digits[d->count - 1]++;
            } else {
                d->digits[d->count++] = '1';
                d->point++;
            }
        }
    }
    while (d->count && d->digits[d->count - 1] == '0')
        d->count--;
    if (!d->count)
        d->point = 1;
}

/* Writes length digits from position first, which may lie among the zeros on either side. */
static void write_digits(struct sink *sink, const struct decimal *d, int first, int length)
{
    if (first < 0) {
        int zeros = -first < length ? -first : length;
        __sink_repeat(sink, '0', zeros);
        length -= zeros;
        first = 0;
    }
    if (first < d->count) {
        int present = d->count - first < length ? d->count - first : length;
        __sink_write(sink, d->digits + first, present);
        length -= present;
    }
    __sink_repeat(sink, '0', length);
}

/* What surrounds the digits of a number. */
struct affixes {
    char prefix[3], suffix[8];
    int prefix_length, suffix_length;
};

static void set_exponent(struct affixes *a, char letter, int exponent, int digits)
{
    a->suffix[0] = letter;
    a->suffix[1] = exponent < 0 ? '-' : '+';
    unsigned magnitude = exponent < 0 ? -exponent : exponent;
    for (unsigned rest = magnitude / (digits == 2 ? 100 : 10); rest; rest /= 10)
        digits++;
    a->suffix_length = 2 + digits;
    for (; digits; digits--, magnitude /= 10)
        a->suffix[1 + digits] = '0' + magnitude % 10;
}

/* Writes the field, with the point after whole of the digits. */
static void write_number(struct sink *sink, const struct directive *directive,
                         const struct affixes *a, const struct decimal *d, int whole, int precision)
{
    int has_point = precision || (directive->flags & FLAG('#'));
    int shown = whole > 0 ? whole : 1;
    size_t length = (size_t)shown + has_point + precision + a->suffix_length;
    int padding = __start_field(sink, directive, a->prefix, a->prefix_length, length);
    write_digits(sink, d, whole - shown, shown);
    __sink_write(sink, ".", has_point);
    write_digits(sink, d, whole, precision);
    __sink_write(sink, a->suffix, a->suffix_length);
    __sink_repeat(sink, ' ', padding);
}

static void print_decimal(struct sink *sink, const struct directive *directive, struct affixes *a,
                          const struct binary *b)
{
    int fraction_limbs = b->exponent < 0 ? (31 - b->exponent) / 32 : 0;
    int shift = b->exponent + 32 * fraction_limbs;
    int count = shift / 32 + 5;
    if (count < fraction_limbs)
        count = fraction_limbs;
    uint32_t limbs[count];
    for (int i = 0; i < count; i++)
        limbs[i] = 0;
    for (int i = 0; i < 4; i++) {
        uint64_t piece = (uint64_t)(uint32_t)((i < 2 ? b->low : b->high) >> i % 2 * 32)
                         << shift % 32;
        limbs[shift / 32 + i] |= piece;
        limbs[shift / 32 + i + 1] = piece >> 32;
    }

    char style = directive->conversion | 0x20;
    int precision = directive->precision < 0 ? 6 : directive->precision;
    int general = style == 'g';
    if (general && precision)
        precision--;
    int wanted = (precision < FARTHEST_DIGIT ? precision : FARTHEST_DIGIT) + (style != 'f');

    /* A limb makes under ten digits before the point and at most 32 after it. */
    int whole_room = (count - fraction_limbs) * 10 + GROUP_DIGITS;
    int fraction_room =
        wanted < 22 * fraction_limbs ? wanted + 10 * fraction_limbs : 32 * fraction_limbs;
    char digits[whole_room + fraction_room + 2 * GROUP_DIGITS];
    struct decimal d = {.digits = digits + whole_room};
    whole_digits(&d, limbs + fraction_limbs, count - fraction_limbs);
    fraction_digits(&d, limbs, fraction_limbs, wanted, style == 'f');
    round_decimal(&d, style == 'f' ? d.point + wanted : wanted);

    int exponent = d.point - 1;
    if (general && exponent >= -4 && exponent <= precision) {
        style = 'f';
        if (__builtin_sub_overflow(precision, exponent, &precision))
            precision = INT32_MAX;
    }
    int whole = style == 'f' ? d.point : 1;
    if (general && !(directive->flags & FLAG('#')))
        precision = d.count > whole ? d.count - whole : 0;
    if (style != 'f')
        set_exponent(a, 'E' | (directive->conversion & 0x20), exponent, 2);
    write_number(sink, directive, a, &d, whole, precision);
}

static void print_hexadecimal(struct sink *sink, const struct directive *directive,
                              struct affixes *a, const struct binary *b)
{
    char digits[1 + 112 / 4], lower_case = directive->conversion & 0x20;
    int count = 1 + b->fraction_bits / 4, precision = directive->precision;
    for (int i = 0; i < count; i++)
        digits[count - 1 - i] = (i < 16 ? b->low : b->high) >> i % 16 * 4 & 15;
    while (count > 1 && !digits[count - 1])
        count--;

    if (precision < 0)
        precision = count - 1;
    if (precision < count - 1) {
        int kept = precision + 1;
        if (digits[kept] + (count > kept + 1 || digits[precision] % 2) > 8)
            for (int i = precision; ++digits[i] == 16; i--)
                digits[i] = 0;
        count = kept;
    }
    for (int i = 0; i < count; i++)
        digits[i] += digits[i] < 10 ? '0' : ('A' | lower_case) - 10;

    a->prefix[a->prefix_length++] = '0';
    a->prefix[a->prefix_length++] = 'X' | lower_case;
    set_exponent(a, 'P' | lower_case, b->high | b->low ? b->exponent + b->fraction_bits : 0, 1);
    write_number(sink, directive, a, &(struct decimal){digits, count}, 1, precision);
}

void __print_float(struct sink *sink, const struct directive *directive, va_list *arguments)
{
    struct binary b = {0};
    uint64_t *top; /* the word with the sign and the exponent */
    int largest_exponent;
    if (directive->size == 16) {
        union {
            long double value;
            uint64_t words[2];
        } pun = {va_arg(*arguments, long double)};

        b = (struct binary){.high = pun.words[1], .low = pun.words[0], .fraction_bits = 112};
        top = &b.high;
        largest_exponent = 0x7fff;
    } else {
        union {
            double value;
            uint64_t word;
        } pun = {va_arg(*arguments, double)};

        b = (struct binary){.low = pun.word, .fraction_bits = 52};
        top = &b.low;
        largest_exponent = 0x7ff;
    }
    struct affixes a = {.prefix = {sign_of(directive, *top >> 63)}};
    a.prefix_length = a.prefix[0] != 0;
    uint64_t unit = 1ULL << b.fraction_bits % 64;
    int biased = *top >> b.fraction_bits % 64 & largest_exponent;
    *top &= unit - 1;

    if (biased == largest_exponent) {
        struct directive spaced = *directive;
        spaced.flags &= ~FLAG('0');
        const char *names = directive->conversion & 0x20 ? "infnan" : "INFNAN";
        int padding = __start_field(sink, &spaced, a.prefix, a.prefix_length, 3);
        __sink_write(sink, b.high | b.low ? names + 3 : names, 3);
        __sink_repeat(sink, ' ', padding);
        return;
    }
    if (biased)
        *top |= unit;
    if (b.high | b.low)
        b.exponent = (biased ? biased : 1) - largest_exponent / 2 - b.fraction_bits;
    if ((directive->conversion | 0x20) == 'a')
        print_hexadecimal(sink, directive, &a, &b);
    else
        print_decimal(sink, directive, &a, &b);
}
