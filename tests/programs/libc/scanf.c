#include <stdio.h>
#include <stdlib.h>

int main(void)
{
    int a = 0, b = 0, c = 0, used = 0;
    int count = sscanf(" 12 -0x1f 017z", "%d%i%i%n", &a, &b, &c, &used);
    printf("%d: %d %d %d after %d\n", count, a, b, c, used);

    short half;
    signed char byte;
    unsigned long long wide;
    count = sscanf("123456 ffffffffff", "%3hd%2hhd%*d %llx", &half, &byte, &wide);
    printf("%d: %d %d %llu\n", count, half, byte, wide);

    float f;
    double d, e;
    long double l;
    count = sscanf("1.5e2,0x1.8p1 -INFINITY .25", "%f,%lf%lg%Lf", &f, &d, &e, &l);
    printf("%d: %g %g %g %Lg\n", count, f, d, e, l);

    char word[8], key[8], rest[16], two[3] = "", *allocated;
    count = sscanf("longerword a-]b=c d\nxy%any", "%6s%*s %[]a-c-]=%[^\n] %2c%%%ms", word, key,
                   rest, two, &allocated);
    printf("%d: %s|%s|%s|%s|%s\n", count, word, key, rest, two, allocated);
    free(allocated);

    count = sscanf("1 2", "%2$d %1$d", &a, &b);
    printf("%d: %d %d\n", count, a, b);
    printf("%d %d %d\n", sscanf("  ", "%d", &a), sscanf("x", "%d", &a),
           sscanf("1;", "%d,%d", &a, &b));
    printf("%d\n", scanf("%d", &a));

    FILE *file = tmpfile();
    fprintf(file, "%0300d.5 7x", 42);
    rewind(file);
    count = fscanf(file, "%lf%d", &d, &a);
    printf("%d: %g %d %c\n", count, d, a, getc(file));

    count = sscanf("-0b101 011", "%b%b", &a, &b);
    printf("%d: %d %d\n", count, a, b);
    return 0;
}
