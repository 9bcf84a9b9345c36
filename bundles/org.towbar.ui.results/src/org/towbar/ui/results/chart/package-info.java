/**
 * Small charts on SWT. Describe one as a {@link org.towbar.ui.results.chart.Chart} and hand it to a
 * {@link org.towbar.ui.results.chart.ChartCanvas}; or draw your own on a {@link
 * org.towbar.ui.results.chart.Surface}.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.ui.results.chart;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
