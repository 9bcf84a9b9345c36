/**
 * Reading and writing files: implement {@link org.towbar.io.Importer} or {@link
 * org.towbar.io.Exporter} to add a format, and call {@link org.towbar.io.Documents} to use them
 * all.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.towbar.io;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
