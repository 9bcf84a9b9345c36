/**
 * How an airport is drawn, for the editor and the replay alike. A {@link org.towbar.ui.map.Chart}
 * is a layout made ready for drawing; a {@link org.towbar.ui.map.MapCanvas} shows one through a
 * {@link org.towbar.ui.map.Viewport}, with {@link org.towbar.ui.map.Overlay}s on top.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.ui.map;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
