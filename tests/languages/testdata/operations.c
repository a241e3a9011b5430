int f(int x) {
    unsigned u = x * 0x9e3779b9u + 77, h = 1;
    for (int i = 0; i < 40; i++) {
        int s = (int)u, n = (i + x) & 31;
        h = h * 31 + (u & h) + 3 * (u | i) + 5 * (u ^ h) + 7 * ~u;
        h = h * 31 + (u >> 7) + 3 * (s >> 5) + 5 * (u << 31) + 7 * (u >> n) + 11 * (s >> n) + 13 * (u << n);
        h = h * 31 + (u << 9 | u >> 23) + 3 * (signed char)u + 5 * (short)u + 7 * (unsigned char)u;
        h = h * 31 + (u < h) + 2 * (u <= 5) + 4 * (u > h) + 8 * (u >= h) + 16 * (s > i) + 32 * (s <= i) + 64 * (s >= x) + 128 * (i != x);
        h += (s < 0 ? i : x) + ((s < 0) & (i < 9)) + 2 * ((s < 0) | (i < 9)) + 4 * ((s < 0) ^ (i < 9));
        switch (i - 2) {
        case -1: h += 5; break;
        case 3 ... 6: h -= 9;
        case 20: continue;
        default: u += h;
        }
    }
    return h;
}
