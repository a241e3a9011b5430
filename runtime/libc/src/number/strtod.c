/* Text to floating point, correctly rounded.
 *
 * Short decimals take one exact multiplication or division. Any other is a ratio of two integers,
 * whose quotient is worked out to a few bits more than the format holds.
 */
#include "builtins/float.h"
#include "number/natural.h"
#include "number/parse.h"
#include <errno.h>
#include <stddef.h>

/* Any larger exponent overflows or underflows every format. */
enum { EXPONENT_LIMIT = 100000 };

/* The digits of a number without the zeros at either end. A point among them is skipped. */
struct numeral {
    const char *first;
    int count;
    int exponent;   /* of the last digit: a power of ten, or of two for hexadecimal */
    uint64_t value; /* of decimal digits, if there are at most 19 */
};

static const char *parse_exponent(const char *text, char letter, long long *exponent)
{
    if ((*text | 0x20) != letter)
        return text;
    const char *p = text + 1 + (text[1] == '-' || text[1] == '+');
    if (digit_value(*p) >= 10)
        return text;
    long long magnitude = 0;
    for (; digit_value(*p) < 10; p++)
        if (magnitude < 1LL << 40)
            magnitude = magnitude * 10 + (*p - '0');
    *exponent += text[1] == '-' ? -magnitude : magnitude;
    return p;
}

/* Returns the end of the numeral, or NULL if it has no digit. */
static inline const char *parse_numeral(const char *p, unsigned base, struct numeral *n)
{
    const char *start = p, *point = NULL;
    int seen = 0; /* digits since the first that is not zero */
    uint64_t value = 0;
    *n = (struct numeral){0};
    for (;; p++) {
        unsigned digit = digit_value(*p);
        if (digit >= base) {
            if (*p != '.' || point)
                break;
            point = p;
        } else if (digit) {
            if (!seen)
                n->first = p;
            n->count = ++seen;
            n->value = value = value * 10 + digit;
        } else if (seen) {
            seen++;
            value *= 10;
        }
    }
    if (p - start == (point != NULL))
        return NULL;

    long long exponent = seen - n->count - (point ? p - point - 1 : 0);
    if (base == 16)
        exponent *= 4;
    p = parse_exponent(p, base == 16 ? 'p' : 'e', &exponent);
    long long lowest = -EXPONENT_LIMIT - 4LL * n->count;
    n->exponent = exponent > EXPONENT_LIMIT ? EXPONENT_LIMIT
                  : exponent < lowest       ? lowest
                                            : exponent;
    return p;
}

static inline unsigned next_digit(const char **cursor)
{
    *cursor += **cursor == '.';
    return digit_value(*(*cursor)++);
}

static struct unpacked hexadecimal_value(struct numeral n)
{
    int kept = n.count < 32 ? n.count : 32;
    u128 digits = 0;
    for (int i = 0; i < kept; i++)
        digits = digits << 4 | next_digit(&n.first);
    return normalize(digits | (kept < n.count), n.exponent + 4 * (n.count - kept));
}

static struct unpacked decimal_value(struct format f, struct numeral n)
{
    int smallest = bias_of(f) + f.fraction_bits; /* minus the exponent of the least value, about */
    int magnitude = n.count + n.exponent;
    if (magnitude > bias_of(f) / 3 + 2)
        return normalize(1, EXPONENT_LIMIT);
    if (magnitude < -smallest / 3 - 2)
        return normalize(1, -EXPONENT_LIMIT);

    /* A halfway point has fewer digits than this, so later ones matter only for not being zero. */
    int kept = n.count < smallest ? n.count : smallest;
    int exponent = n.exponent + n.count - kept;
    int room = (kept + (exponent < 0 ? -exponent : exponent)) / 9 + 10;
    uint32_t storage[2 * room];
    struct natural numerator = {storage, 0}, denominator = {storage + room, 1};
    denominator.limbs[0] = 1;
    for (int left = kept; left;) {
        uint32_t group = 0, scale = 1;
        for (; left && scale < 1000000000; left--, scale *= 10)
            group = group * 10 + next_digit(&n.first);
        multiply_add(&numerator, scale, group);
    }
    scale_by_five(exponent < 0 ? &denominator : &numerator, exponent < 0 ? -exponent : exponent);

    /* Scale so that the quotient has at least three spare bits and the divisor fills its limbs. */
    int shift = f.fraction_bits + 5 - (bit_length(&numerator) - bit_length(&denominator));
    int divisor_shift = shift < 0 ? -shift : 0;
    divisor_shift += -(bit_length(&denominator) + divisor_shift) & 31;
    scale_by_two(&denominator, divisor_shift);
    scale_by_two(&numerator, divisor_shift + shift);
    return normalize(divide_sticky(&numerator, &denominator) | (kept < n.count), exponent - shift);
}

/* Stores the bits of the value if both its digits and its power of ten are exact in the format. */
static inline int convert_quickly(struct format f, const struct numeral *n, u128 *bits)
{
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    int is_float = f.fraction_bits == 23, distance = n->exponent < 0 ? -n->exponent : n->exponent;
    if (f.fraction_bits > 52 || n->count > 19 || n->value >> (f.fraction_bits + 1) ||
        distance > (is_float ? 10 : 22))
        return 0;
    /* For float operands, rounding first to double and then to float gives the same result. */
    double digits = (int64_t)n->value;
    double value = n->exponent < 0 ? digits / powers[distance] : digits * powers[distance];
    *bits = is_float ? bits_of_float(value) : bits_of_double(value);
    return 1;
}

/* Returns the end of word if the text starts with it in either case, and otherwise NULL. */
static const char *skip_word(const char *text, const char *word)
{
    for (; *word; text++, word++)
        if ((*text | 0x20) != *word)
            return NULL;
    return text;
}

/* Returns the end of an infinity or a NaN, or NULL if there is neither. */
static const char *parse_special(struct format f, const char *text, u128 *bits)
{
    const char *end;
    if ((end = skip_word(text, "infinity")) || (end = skip_word(text, "inf"))) {
        *bits = infinity_bits(f);
    } else if ((end = skip_word(text, "nan"))) {
        *bits = nan_bits(f);
        if (*end != '(')
            return end;
        const char *p = end + 1;
        while (digit_value(*p) < 36 || *p == '_')
            p++;
        if (*p == ')')
            return p + 1;
    }
    return end;
}

static u128 parse_float(struct format f, const char *text, char **end)
{
    const char *p = text;
    while (is_space(*p))
        p++;
    int negative = *p == '-';
    p += negative || *p == '+';

    struct numeral n;
    u128 bits = 0;
    const char *after = p[0] == '0' && (p[1] | 0x20) == 'x' ? parse_numeral(p + 2, 16, &n) : NULL;
    int hexadecimal = after != NULL;
    if (!hexadecimal && !(after = parse_numeral(p, 10, &n))) {
        after = parse_special(f, p, &bits);
    } else if (n.count && (hexadecimal || !convert_quickly(f, &n, &bits))) {
        struct unpacked exact = hexadecimal ? hexadecimal_value(n) : decimal_value(f, n);
        bits = pack(f, exact);
        int tiny = !shift_right(bits, f.fraction_bits);
        if (!bits || bits == infinity_bits(f) ||
            (tiny && unpack(f, bits).significand != exact.significand))
            errno = ERANGE;
    }
    if (end)
        *end = (char *)(after ? after : text);
    return after && negative ? bits | sign_bit(f) : bits;
}

float strtof(const char *restrict text, char **restrict end)
{
    return float_of(parse_float(BINARY32, text, end));
}

double strtod(const char *restrict text, char **restrict end)
{
    return double_of(parse_float(BINARY64, text, end));
}

long double strtold(const char *restrict text, char **restrict end)
{
    return quad_of(parse_float(BINARY128, text, end));
}

double atof(const char *text)
{
    return strtod(text, NULL);
}
