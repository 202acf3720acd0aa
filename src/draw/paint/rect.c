#include "draw/paint/rect.h"

AnyRect any_rect_cut_top(AnyRect *rect, double size, double gap)
{
    const AnyRect piece = {rect->x, rect->y, rect->w, size};
    rect->y += size + gap;
    rect->h -= size + gap;
    return piece;
}

AnyRect any_rect_cut_bottom(AnyRect *rect, double size, double gap)
{
    rect->h -= size + gap;
    return (AnyRect){rect->x, rect->y + rect->h + gap, rect->w, size};
}

AnyRect any_rect_cut_left(AnyRect *rect, double size, double gap)
{
    const AnyRect piece = {rect->x, rect->y, size, rect->h};
    rect->x += size + gap;
    rect->w -= size + gap;
    return piece;
}

AnyRect any_rect_cut_right(AnyRect *rect, double size, double gap)
{
    rect->w -= size + gap;
    return (AnyRect){rect->x + rect->w + gap, rect->y, size, rect->h};
}

AnyRect any_rect_cell(AnyRect rect, guint columns, guint rows, guint index, double gap)
{
    const AnyXY step = {(rect.w + gap) / columns, (rect.h + gap) / rows};
    const guint column = index % columns;
    const guint row = index / columns;
    return (AnyRect){rect.x + step.x * column, rect.y + step.y * row, step.x - gap, step.y - gap};
}
