int printf(const char *, ...);

struct point { int x; short y; char name[6]; };
struct node { int value; struct node *next; };
enum { SIZE = 6 };

struct node last = {30}, middle = {20, &last}, head = {10, &middle};

static int clear(struct point *p) { return p->x = 0; }
int numbers[SIZE] = {4, -2, 9, 0, 7, 1}, *third = numbers + 2;
const char *words[] = {"zero", "one, \"two\"\xff"};
signed char narrow = -5;
int t0 = 3, L1 = 4, Call = 5;

static int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }
static int rising(int a, int b) { return a > b; }
static int counter(void) { static int n = 10; return n++; }
static void swap(int *a, int *b) { int t1 = *a; *a = *b; *b = t1; }
static void nothing(void) {}

static void sort(int *list, int n, int (*wrong)(int, int)) {
    for (int *end = list + n; end > list; end--)
        for (int *p = list; p + 1 < end; ++p)
            if (wrong(p[0], p[1])) swap(p, p + 1);
}

static int classify(int n) {
    int r = 0;
    switch (n) {
    case -1: r += 100;
    case 0: r += 1; break;
    case 2 ... 4: return 7;
    default: r = -n;
    }
    return r;
}

static int narrowed(char c) { char *p = &c; *p += 100; return c; }

int main(void) {
    sort(numbers, SIZE, rising);
    for (int i = 0; i < SIZE; i++) printf("%d %d\n", numbers[i], classify(i - 1));
    for (struct node *n = &head; n; n = n->next) printf("%d\n", n->value);

    struct point a = {1, -2, "abc"}, b, c = {.y = 9};
    b = c = a;
    b.name[1] = 'X';
    int grid[2][3] = {{1, 2}, {[2] = 6}}, i = {0}, *p = &grid[0][0];
    printf("%s %s %d %d %d\n", a.name, b.name, (i ? a : c).y, grid[1][2] + grid[1][0], (&(struct point){8})->x);
    struct point copies[1];
    copies[clear(&b)] = b = a;
    printf("%d\n", copies[0].x);
    printf("%d %d %s %s\n", *p++, (int)(third - numbers), words[0], words[1]);
    p += 4, p -= 1;
    printf("%d %d %d %d\n", p[1], narrow, narrowed(100), t0 + L1 * Call);

    do {
        if (++i == 2) continue;
        { int i = 50; printf("%d\n", i + counter()); }
        if (i > 3) break;
    } while (i < 9);
again:
    nothing();
    if (__builtin_expect(i-- > 0, 1) && counter() < 15) goto again;
    i > 0 ? (void)counter() : nothing();
    unsigned char byte = 250;
    byte += 10;
    printf("%d %d %d %d\n", i, byte, fibonacci(10), ({ int k = counter(); k * k; }) + (0 || i));
    return 3;
}
