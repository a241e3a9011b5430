// Says hello, and draws the Mandelbrot set.
#include <stdio.h>

enum { COLUMNS = 64, ROWS = 21 };

static const char shades[] = "   ..,,::--==++**%%@";

// How long the orbit of x + yi stays near the origin, as a character.
static char shade(double x, double y)
{
    double re = 0, im = 0;
    const char *s = shades;
    for (; s[1] && re * re + im * im < 4; s++) {
        double next = re * re - im * im + x;
        im = 2 * re * im + y;
        re = next;
    }
    return *s;
}

int main(int argc, char **argv)
{
    for (int row = 0; row < ROWS; row++) {
        for (int column = 0; column < COLUMNS; column++)
            putchar(shade(3.0 * column / COLUMNS - 2.2, 2.2 * row / (ROWS - 1) - 1.1));
        putchar('\n');
    }
    printf("Hello, %s, from WebAssembly!\n", argc > 1 ? argv[1] : "world");
}
