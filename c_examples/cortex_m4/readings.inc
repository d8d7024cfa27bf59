/* Made-up readings for compass.c: year, {latitude, longitude, height}, forward, right. */
{MODEL_EPOCH + 1.5, {47.6f, -122.3f, 50}, 19, 0},
{MODEL_EPOCH + 2.0, {-41.3f, 174.8f, 0}, 0, -20},
