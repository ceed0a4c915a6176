/** The carrier's adapter: it admits tenants, and turns their announcements into configurations at safe instants. */
package org.detsyn.generator.internal.runtime.carrier;
