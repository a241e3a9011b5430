#include <stdio.h>

typedef float float2 __attribute__((ext_vector_type(2)));
typedef float float3 __attribute__((ext_vector_type(3)));
typedef float float4 __attribute__((ext_vector_type(4)));
typedef int int3 __attribute__((ext_vector_type(3)));
typedef int int4 __attribute__((ext_vector_type(4)));
typedef unsigned char byte16 __attribute__((ext_vector_type(16)));

_Static_assert(sizeof(float3) == 16 && _Alignof(float2) == 8, "");
static float4 ones = 1, all[2] = {{1, 2, 3, 4}, {5, 6}};
static void show(float4 v) { printf("%g %g %g %g\n", v.x, v.g, v.s2, v[3]); }
static void show_int(int4 v) { show(__builtin_convertvector(v, float4)); }
static float3 cross(float3 a, float3 b) { return a.yzx * b.zxy - a.zxy * b.yzx; }

int main(void)
{
    float4 v = all[0], *p = all;
    show(v.wzyx + ones);
    v.xy = v.yx;
    v.zw *= 10;
    show(v);
    v.hi.lo = 7;
    v.even.yx += (float2){100, 200};
    show(v);
    (p++)->odd = -1;
    p->xyz = cross(v.xyz, (float3){0, 0, 1});
    show(all[0]);
    show(*p);
    show(cross(v.rgb, (float3)2).xxyz);
    int4 n = {0, 1, -2, 3};
    show_int(!n);
    show_int(n && n - 1);
    show_int(n < 1 || v > 50);
    show(n ? v : ones);
    show(v > 10 ? v : 0.5f);
    int3 q = n.wzy / (int3){1, 2, 1};
    byte16 b = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    b.sF0a = b.hi.hi.xyz << 4;
    printf("%d %d %d %d %d %d %zu\n", q.x, q.y, q.z, b.s0, b.sa, b[15], sizeof b.lo.odd);
    n.wz[1] += 9;
    show_int(n);
}
