import * as z from 'zod'

// The studio's content security policy forbids the code that zod would otherwise compile.
z.config({ jitless: true })
