// Each chain is far deeper than any stack.
#include <setjmp.h>
#include <stdio.h>

#define TAIL __attribute__((musttail))
enum { DEPTH = 3000000 };
struct pair { long long a, b; };
static jmp_buf out;
void (*volatile look)(int *);
static void ignore(int *p) { (void)p; }

static struct pair odd(struct pair x, struct pair y, int n);
static struct pair even(struct pair x, struct pair y, int n)
{
    int exposed = n;
    look(&exposed);
    if (!n)
        return x;
    x.a++;
    TAIL return odd(y, x, n - 1);
}
static struct pair odd(struct pair x, struct pair y, int n)
{
    x.b += 2;
    TAIL return even(y, x, n - 1);
}

static void step(const unsigned char *code, int n);
static void stop(const unsigned char *code, int n) { longjmp(out, *code + n); }
static void (*const handlers[])(const unsigned char *, int) = {step, stop};
static void step(const unsigned char *code, int n)
{
    [[clang::musttail]] return handlers[n == DEPTH](code, n + 1);
}

static int sum(int n, int total)
{
    if (n == DEPTH + 1)
        return 1 + sum(DEPTH, total);
    if (!n)
        return total;
    TAIL return sum(n - 1, total + (n & 1));
}

// A cast lets these calls meet functions of another type.
typedef int hop(void **, int);
static int last(void **table, int n) { TAIL return ((hop *)table[0])(table, n); }
static int first(void **table, int n)
{
    if (!n)
        return 9;
    TAIL return ((hop *)table[n & 1])(table, n - 1);
}
void *hops[] = {first, last, ignore};

static int rearm(int n);
static int arm(int n)
{
    if (setjmp(out))
        return -1;
    if (n < 0)
        longjmp(out, 1);
    if (!n)
        return 0;
    TAIL return rearm(n - 1);
}
static int rearm(int n) { TAIL return arm(n); }

int main(void)
{
    if (first(hops, DEPTH) != 9 || arm(DEPTH) != 0 || arm(-1) != -1)
        return 1;
    look = ignore;
    struct pair p = even((struct pair){1, 2}, (struct pair){3, 4}, DEPTH);
    if (!setjmp(out))
        step((const unsigned char *)"", 0);
    printf("%lld %lld %d %d\n", p.a, p.b, sum(DEPTH + 1, 0), __has_attribute(musttail));
}
