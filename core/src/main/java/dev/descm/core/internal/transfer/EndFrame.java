package dev.descm.core.internal.transfer;

/**
 * How a passage's own two variables follow from the system's at one end: its value is {@code scale
 * chi}, and its slope is {@code shear value + lever eta}.
 */
record EndFrame(double scale, double shear, double lever) {}
