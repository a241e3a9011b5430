/* Recursion with allocation: whole trees made and freed, and a balanced search tree. */
#include <stdio.h>
#include <stdlib.h>

struct node { struct node *left, *right; int key, height; };

static struct node *make(struct node *left, struct node *right, int key) {
  struct node *n = malloc(sizeof *n);
  *n = (struct node){left, right, key, 1};
  return n;
}

static struct node *grow(int depth) { return depth ? make(grow(depth - 1), grow(depth - 1), depth) : NULL; }
static long sum(const struct node *n) { return n ? n->key + sum(n->left) + sum(n->right) : 0; }

static void release(struct node *n) {
  if (!n) return;
  release(n->left);
  release(n->right);
  free(n);
}

static int height(const struct node *n) { return n ? n->height : 0; }

static struct node *measured(struct node *n) {
  n->height = 1 + (height(n->left) > height(n->right) ? height(n->left) : height(n->right));
  return n;
}

static struct node *lift_left(struct node *n) {
  struct node *top = n->left;
  n->left = top->right, top->right = measured(n);
  return measured(top);
}

static struct node *lift_right(struct node *n) {
  struct node *top = n->right;
  n->right = top->left, top->left = measured(n);
  return measured(top);
}

static struct node *insert(struct node *n, int key) {
  if (!n) return make(NULL, NULL, key);
  if (key < n->key) n->left = insert(n->left, key);
  else if (key > n->key) n->right = insert(n->right, key);
  int lean = height(n->left) - height(n->right);
  if (lean > 1 && key > n->left->key) n->left = lift_right(n->left);
  if (lean < -1 && key < n->right->key) n->right = lift_left(n->right);
  return lean > 1 ? lift_left(n) : lean < -1 ? lift_right(n) : measured(n);
}

int main(void) {
  long total = 0;
  for (int round = 0; round < 150; round++) {
    struct node *tree = grow(13 + round % 4);
    total += sum(tree);
    release(tree);
  }
  struct node *root = NULL;
  for (unsigned i = 0, seed = 5; i < 1000000; i++) root = insert(root, (seed = seed * 1664525 + 1013904223) >> 18);
  printf("%ld %ld %d\n", total, sum(root), height(root));
}
