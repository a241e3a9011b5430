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

int main(void)
{
    look = ignore;
    struct pair p = even((struct pair){1, 2}, (struct pair){3, 4}, DEPTH);
    if (!setjmp(out))
        step((const unsigned char *)"", 0);
    printf("%lld %lld %d %d\n", p.a, p.b, sum(DEPTH + 1, 0), __has_attribute(musttail));
}
