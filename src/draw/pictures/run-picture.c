#include "draw/pictures/run-picture.h"

#include "engine/algorithms/by-hand.h"

AnyPanelContext any_run_picture_context(const AnyRunPicture *picture, guint lane)
{
    return (AnyPanelContext){
        .runs = picture->runs,
        .position = picture->position,
        .view = &picture->view,
        .lane = &picture->runs->lanes[lane],
        .is_by_hand = any_run_picture_is_by_hand(picture),
        .is_beside_editor = picture->is_beside_editor,
        .remark_heading = picture->remark_heading,
        .remark = picture->remark,
    };
}

gboolean any_run_picture_is_by_hand(const AnyRunPicture *picture)
{
    return picture->runs->lanes[0].trace->curve.algorithm == &any_by_hand;
}
