/* An AVL tree. A key keeps its node for as long as it is in the tree. */
#define _GNU_SOURCE
#include <search.h>
#include <stdlib.h>

typedef int comparison(const void *, const void *);

/* A link is a pointer to void, as the caller's root is. */
struct node {
    const void *key;
    void *child[2];
    int height;
};

static int height_of(const struct node *node)
{
    return node ? node->height : 0;
}

/* Sets a node's height, and returns how much taller its right side is than its left. */
static int measure(struct node *node)
{
    int left = height_of(node->child[0]), right = height_of(node->child[1]);
    node->height = 1 + (left > right ? left : right);
    return right - left;
}

/* Lifts the child on one side into its parent's place. */
static void rotate(void **link, int side)
{
    struct node *parent = *link, *child = parent->child[side];
    parent->child[side] = child->child[!side];
    child->child[!side] = parent;
    measure(parent);
    measure(child);
    *link = child;
}

static void balance(void **link)
{
    struct node *node = *link;
    int tilt = measure(node), side = tilt > 0;
    if (abs(tilt) < 2)
        return;
    if (measure(node->child[side]) * tilt < 0)
        rotate(&node->child[side], !side);
    rotate(link, side);
}

void *tfind(const void *key, void *const *root, comparison *compare)
{
    struct node *node = root ? *root : NULL;
    for (int order; node && (order = compare(key, node->key));)
        node = node->child[order > 0];
    return node;
}

void *tsearch(const void *key, void **link, comparison *compare)
{
    if (!link)
        return NULL;
    struct node *node = *link;
    if (!node) {
        if ((node = malloc(sizeof *node)))
            *node = (struct node){key, .height = 1};
        return *link = node;
    }
    int order = compare(key, node->key);
    if (order) {
        node = tsearch(key, &node->child[order > 0], compare);
        balance(link);
    }
    return node;
}

static struct node *detach_first(void **link)
{
    struct node *node = *link;
    if (node->child[0]) {
        node = detach_first(&node->child[0]);
        balance(link);
    } else {
        *link = node->child[1];
    }
    return node;
}

/* Returns the parent if the key was there, and otherwise NULL. */
static void *delete_below(void *parent, const void *key, void **link, comparison *compare)
{
    struct node *node = *link;
    if (!node)
        return NULL;
    int order = compare(key, node->key);
    if (order) {
        parent = delete_below(node, key, &node->child[order > 0], compare);
    } else if (node->child[1]) {
        struct node *heir = *link = detach_first(&node->child[1]);
        heir->child[0] = node->child[0];
        heir->child[1] = node->child[1];
    } else {
        *link = node->child[0];
    }
    if (!order)
        free(node);
    if (*link)
        balance(link);
    return parent;
}

void *tdelete(const void *restrict key, void **restrict root, comparison *compare)
{
    return root ? delete_below(root, key, root, compare) : NULL;
}

static void walk(const struct node *node, void (*visit)(const void *, VISIT, int), int depth)
{
    if (node && node->height == 1) {
        visit(node, leaf, depth);
    } else if (node) {
        visit(node, preorder, depth);
        walk(node->child[0], visit, depth + 1);
        visit(node, postorder, depth);
        walk(node->child[1], visit, depth + 1);
        visit(node, endorder, depth);
    }
}

void twalk(const void *root, void (*visit)(const void *, VISIT, int))
{
    walk(root, visit, 0);
}

void tdestroy(void *root, void (*release)(void *))
{
    struct node *node = root;
    if (!node)
        return;
    tdestroy(node->child[0], release);
    tdestroy(node->child[1], release);
    release((void *)node->key);
    free(node);
}
