/** The formulas behind a projection's figures. Nothing here runs unless someone asks for an explanation. */
package org.orsastudio.engine.explain;
