/* Gravity among a few bodies, with vectors passed by value. */
#include <math.h>
#include <stdio.h>

typedef struct { double x, y, z; } vec;
typedef struct { vec position, velocity; double mass; } body;

static vec plus(vec a, vec b) { return (vec){a.x + b.x, a.y + b.y, a.z + b.z}; }
static vec times(vec a, double k) { return (vec){a.x * k, a.y * k, a.z * k}; }
static double dot(vec a, vec b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

static void advance(body *bodies, int count, double dt) {
  for (int i = 0; i < count; i++)
    for (int j = i + 1; j < count; j++) {
      body *a = &bodies[i], *b = &bodies[j];
      vec d = plus(b->position, times(a->position, -1));
      double square = dot(d, d) + 0.01, pull = dt / (square * sqrt(square));
      a->velocity = plus(a->velocity, times(d, b->mass * pull));
      b->velocity = plus(b->velocity, times(d, -a->mass * pull));
    }
  for (int i = 0; i < count; i++) bodies[i].position = plus(bodies[i].position, times(bodies[i].velocity, dt));
}

int main(int argc, char **argv) {
  body bodies[32];
  int count = 23 + argc;
  for (int i = 0; i < count; i++) bodies[i] = (body){{i % 5, i % 3 - 1, i * 0.125}, {0, i % 2 * 0.5, 0}, 1 + i % 4};
  for (int step = 0; step < 150000; step++) advance(bodies, count, 1e-5);
  double energy = 0;
  for (int i = 0; i < count; i++) energy += bodies[i].mass * dot(bodies[i].velocity, bodies[i].velocity) / 2;
  printf("%.6f\n", energy);
}
