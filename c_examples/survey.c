/* A shot under the sea's surface, recorded at three frequencies by receivers between the points. */

#include <stdio.h>
#include <stdlib.h>

#include "swallowtail.h"

enum { DEPTHS = 40, COLUMNS = 70, RECEIVERS = 2, FREQUENCIES = 3 };

int main(void) {
    static double speed[COLUMNS][DEPTHS];
    const double quality = 50, omegas[FREQUENCIES] = {20, 40, 60};
    /* Depth runs fastest, so it is x and comes first. */
    const double source[2] = {60, 250}, receivers[RECEIVERS][2] = {{200, 1500}, {33, 911}};
    swt_c64 data[FREQUENCIES][RECEIVERS];
    swt_helmholtz_options medium;
    swt_survey_options survey;
    swt_convergence report;

    for (int column = 0; column < COLUMNS; column++)
        for (int depth = 0; depth < DEPTHS; depth++) speed[column][depth] = 1500;
    swt_helmholtz_options_init(&medium, sizeof medium);
    medium.speed = speed[0], medium.nx = DEPTHS, medium.ny = COLUMNS;
    medium.spacing_x = 20, medium.spacing_y = 25;
    medium.quality = &quality, medium.quality_len = 1;
    medium.stencil = SWT_STENCIL_COMPACT, medium.free_surface = 1;

    swt_survey_options_init(&survey, sizeof survey);
    survey.sources = source, survey.nsources = 1;
    survey.receivers = receivers[0], survey.nreceivers = RECEIVERS;

    if (swt_helmholtz_record_frequencies_c64(&medium, &survey, omegas, FREQUENCIES, data[0],
                                             FREQUENCIES * RECEIVERS, &report) != SWT_OK) {
        fprintf(stderr, "%s\n", swt_last_error_message());
        return EXIT_FAILURE;
    }
    for (int i = 0; i < FREQUENCIES; i++)
        for (int j = 0; j < RECEIVERS; j++)
            printf("omega %g, receiver %d: %.9f %.9f\n", omegas[i], j, data[i][j].re, data[i][j].im);
    return EXIT_SUCCESS;
}
