#include <stdio.h>

int part1(void), part2(void), part3(void), part4(void), part5(void), part6(void), part7(void), part8(void);

int main(void)
{
    // The sum needs every part.
    int sum = part1() + part2() + part3() + part4() + part5() + part6() + part7() + part8() + 1000;
    printf("%s %s %s %d\n", __FILE__, __DATE__, __TIME__, sum);
}
