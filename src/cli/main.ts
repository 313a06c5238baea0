#!/usr/bin/env node
import { Command } from 'commander'

await new Command('tlc').description("Fetch and analyse New York's TLC trip records").parseAsync()
