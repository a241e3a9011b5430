#include "wide/number.h"

long wcstol(const wchar_t *restrict text, wchar_t **restrict end, int base)
{
    PARSE_COPY(strtol, base);
}

long long wcstoll(const wchar_t *restrict text, wchar_t **restrict end, int base)
{
    PARSE_COPY(strtoll, base);
}

unsigned long wcstoul(const wchar_t *restrict text, wchar_t **restrict end, int base)
{
    PARSE_COPY(strtoul, base);
}

unsigned long long wcstoull(const wchar_t *restrict text, wchar_t **restrict end, int base)
{
    PARSE_COPY(strtoull, base);
}

intmax_t wcstoimax(const wchar_t *restrict text, wchar_t **restrict end, int base)
{
    return wcstoll(text, end, base);
}

uintmax_t wcstoumax(const wchar_t *restrict text, wchar_t **restrict end, int base)
{
    return wcstoull(text, end, base);
}
