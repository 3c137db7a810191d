import auto from "./auto";
import block from "./block";
import brick from "./brick";
import bumper from "./bumper";
import forceField from "./force-field";
import hurry from "./hurry";
import patrol from "./patrol";
import portal from "./portal";
import powerUps from "./power-ups";
import spin from "./spin";
import stir from "./stir";

/** Their systems run in this order, after plain Pong's, but for one that says what it comes `after`. */
export const FEATURES = [
  powerUps, // offers, collects and applies power-ups
  spin, // lets a moving paddle curve the ball
  patrol, // turns a moving block back at the end of its leg
  bumper, // a Solid that kicks
  brick, // breaks the bricks that were hit
  block, // any other Solid
  forceField, // bends the flight of balls in a field
  portal, // moves a ball from one portal to its partner
  hurry, // frees a ball that the pieces have kept too long
  stir, // breaks up a rally that repeats itself
  auto, // rates the player, and sets the AI's skill between points
] as const;
