int size=/* bytes */4*/* items */n;/* in all */
