/* A compass that points to true north. See docs/embedded.md. */
#include <math.h>

#include "report.h"

#include "model.h" /* written by `swallowtail plan emit`; see the Makefile */

#define DEGREES_PER_RADIAN 57.2957795f

/* What the sensors give at one time. */
typedef struct {
    double year;
    float place[3];       /* geodetic latitude and longitude in degrees, and height in metres */
    float forward, right; /* the field along the axes of a level magnetometer, in any unit */
} reading;

/* These stand in for a satellite receiver and a magnetometer. */
static const reading readings[] = {
#include READINGS
};

static void steer(const reading *now) {
    /* Both steps may be rare: the model changes over months, and the declination over kilometres. */
    static swt_c32 today[MODEL_COEFFS_LEN];
    check(swt_model_at_year_f32(&model_options, MODEL_EPOCH, MODEL_LAST_YEAR, now->year,
                                model_coeffs, MODEL_COEFFS_LEN, model_rates, MODEL_COEFFS_LEN, today,
                                MODEL_COEFFS_LEN));
    enum { NORTH, EAST, DOWN, HORIZONTAL, TOTAL, DECLINATION, INCLINATION, ELEMENTS };
    float field[ELEMENTS];
    check(swt_magnetic_field_f32(&model_options, 1, today, MODEL_COEFFS_LEN, now->place, 3, field,
                                 ELEMENTS));

    /* Both headings run clockwise, from magnetic and from true north. */
    float magnetic = DEGREES_PER_RADIAN * atan2f(-now->right, now->forward);
    float heading = magnetic + field[DECLINATION];
    report("compass, heading", heading < 0 ? heading + 360 : heading);
    report("compass, declination", field[DECLINATION]);
    report("compass, inclination", field[INCLINATION]);
    report("compass, horizontal intensity", field[HORIZONTAL]);
    report("compass, total intensity", field[TOTAL]);
}

int main(void) {
    for (size_t i = 0; i < sizeof readings / sizeof *readings; i++) steer(&readings[i]);
    return 0;
}
